const { sources } = require("webpack");

/** A webpack plugin that writes the file `name` with what `make` derives from the file `source`. */
exports.emitPlugin = (name, source, make) => (compiler) => {
  compiler.hooks.thisCompilation.tap(name, (compilation) => {
    compilation.hooks.additionalAssets.tapPromise(name, async () => {
      compilation.fileDependencies.add(source);
      compilation.emitAsset(name, new sources.RawSource(await make()));
    });
  });
};
