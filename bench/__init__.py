"""Every figure of docs/performance.md, each measured beside its baseline: `make bench`."""
