// These take 100 ms to load, and few runs need them. CommonJS can be loaded on demand by a synchronous caller.
module.exports = { detectAll: require("jschardet").detectAll, iconv: require("iconv-lite") };
