"""Prometheus metrics. With several workers they are summed through files in a shared folder."""

import os
from functools import cache

from prometheus_client import CollectorRegistry, Counter, Histogram, generate_latest
from prometheus_client.multiprocess import MultiProcessCollector

_REGISTRY = CollectorRegistry()
_REQUESTS = Counter(
    "gearselect_requests",
    "Requests answered",
    ["route", "method", "status", "cache"],
    registry=_REGISTRY,
)
_SECONDS = Histogram(
    "gearselect_request_seconds",
    "Time to answer a request",
    ["route"],
    buckets=(0.00025, 0.0005, 0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.5, 2.5, 15),
    registry=_REGISTRY,
)
REDIS_FAILURES = Counter(
    "gearselect_redis_failures", "Redis commands that failed or timed out", registry=_REGISTRY
)
_METHODS = frozenset({"GET", "HEAD", "POST", "OPTIONS"})


@cache
def _series(route: str, method: str, status: int, tier: str) -> tuple[Counter, Histogram]:
    return _REQUESTS.labels(route, method, status, tier), _SECONDS.labels(route)


def record(route: str, method: str, status: int, tier: str, seconds: float) -> None:
    """Count a request. `route` must be a template, never a caller's path."""
    counter, histogram = _series(route, method if method in _METHODS else "other", status, tier)
    counter.inc()
    histogram.observe(seconds)


def exposition() -> bytes:
    if "PROMETHEUS_MULTIPROC_DIR" not in os.environ:
        return generate_latest(_REGISTRY)
    registry = CollectorRegistry()
    MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return generate_latest(registry)
