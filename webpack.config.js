const path = require("node:path");
const TerserPlugin = require("terser-webpack-plugin");
const { metadataPlugin } = require("./scripts/metadata-plugin");
module.exports = {
  mode: "production",
  entry: { functions: "./src/functions/index.ts" },
  output: { path: path.resolve("dist") },
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: { rules: [{ test: /\.tsx?$/, loader: "swc-loader" }] },
  optimization: {
    minimizer: [
      new TerserPlugin({
        minify: TerserPlugin.swcMinify,
        terserOptions: { compress: { inline: 0, reduce_funcs: false } },
      }),
    ],
  },
  plugins: [metadataPlugin],
};
