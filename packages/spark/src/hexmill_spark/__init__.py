"""`hexmill.spark` without the rest of the package or its dependencies. The build copies its source to `_client`."""

from ._client.spark import HexmillError, aggregate, check, fill, index, join, zonal

__all__ = ["HexmillError", "aggregate", "check", "fill", "index", "join", "zonal"]
