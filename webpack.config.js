/** Builds dist/ (the add-in and the playground) and lib/ (the library and the command). */
const { existsSync } = require("node:fs");
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { LicenseWebpackPlugin } = require("license-webpack-plugin");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const TerserPlugin = require("terser-webpack-plugin");
const { BannerPlugin, IgnorePlugin } = require("webpack");
const { dependencies } = require("./package.json");
const { helpPlugin } = require("./scripts/help-plugin");
const { metadataPlugin } = require("./scripts/metadata-plugin");

const common = {
  mode: "production",
  context: __dirname,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  module: {
    rules: [
      { test: /\.tsx?$/, loader: "swc-loader" },
      // No numbered chunks: `quadroot site` knows an earlier site by the names of its files.
      { test: /@univerjs/, parser: { dynamicImportMode: "eager" } },
      { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"], sideEffects: true },
    ],
  },
  performance: false,
  stats: "errors-warnings",
};

const site = {
  ...common,
  name: "site",
  entry: {
    functions: "./src/functions/index.ts",
    taskpane: "./src/taskpane/index.ts",
    playground: "./src/playground/index.ts",
  },
  output: {
    path: path.join(__dirname, "dist"),
    publicPath: "",
    chunkFilename: "[name].js?[contenthash:8]",
    clean: true,
  },
  // Writing the cache adds a third to a build, so it waits for a sign that there will be more.
  cache: existsSync(path.join(__dirname, "dist")) && {
    type: "filesystem",
    buildDependencies: { config: [__filename] },
  },
  optimization: {
    splitChunks: false,
    minimizer: [
      new TerserPlugin({
        minify: TerserPlugin.swcMinify,
        extractComments: false,
        // Inlining turns the solver's small functions into closures, made anew for each row.
        terserOptions: {
          compress: { inline: 0, reduce_funcs: false },
          format: { ascii_only: true },
        },
      }),
    ],
  },
  plugins: [
    metadataPlugin,
    helpPlugin,
    new MiniCssExtractPlugin({ chunkFilename: "[name].css?[contenthash:8]" }),
    new CopyPlugin({
      patterns: [
        "manifest.xml",
        "src/taskpane/taskpane.html",
        "src/playground/index.html",
        "assets/*.png",
      ],
    }),
    // Univer's hyphenation patterns are 4 MB, and only its word processor loads them.
    new IgnorePlugin({
      contextRegExp: /engine-render/,
      resourceRegExp: /^\.\/(?!doc-skeleton).*-.{8}\.js$/,
    }),
    new LicenseWebpackPlugin({
      outputFilename: "third-party-licenses.txt",
      perChunkOutput: false,
      stats: { warnings: false },
    }),
  ],
};

/** A file of lib/, readable, with the package's own dependencies left outside it. */
function library(name, entry, filename, type, plugins = []) {
  return {
    ...common,
    name,
    entry,
    target: "node20",
    output: {
      path: path.join(__dirname, "lib"),
      filename,
      chunkFilename: "[name].js",
      library: { type },
      module: type === "module",
    },
    experiments: { outputModule: type === "module" },
    externals: [...Object.keys(dependencies), "@e965/xlsx/dist/cpexcel"],
    externalsType: type === "module" ? "module" : "commonjs",
    optimization: { minimize: false, splitChunks: false },
    node: false,
    plugins,
  };
}

/** The command. Microsoft's office-addin-dev-settings is bundled into a chunk that only `serve --open` and `remove` load. */
const cli = {
  ...library("cli", "./src/cli/index.ts", "cli.js", "commonjs2", [
    new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
    new CopyPlugin({
      patterns: [
        {
          from: "node_modules/office-addin-dev-settings/templates/ExcelWorkbookWithTaskPane.xlsx",
          to: "templates",
        },
      ],
    }),
    new LicenseWebpackPlugin({
      outputFilename: "third-party-licenses.txt",
      perChunkOutput: false,
      stats: { warnings: false },
    }),
  ]),
  resolve: {
    ...common.resolve,
    // What it needs only to prompt, for JSON manifests, and to reach Microsoft's servers.
    alias: {
      inquirer: false,
      "@microsoft/app-manifest": false,
      "node-fetch": false,
      [require.resolve("office-addin-dev-settings/lib/publish")]: false,
    },
  },
};

module.exports = [
  site,
  library("import", "./src/core/index.ts", "index.mjs", "module"),
  library("require", "./src/core/index.ts", "index.js", "commonjs2"),
  cli,
];
