// Stands in for an optional package that must never be loaded.
throw new Error("this package is left out on purpose");
