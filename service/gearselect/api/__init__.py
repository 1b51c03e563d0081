"""The HTTP service: routes, problem answers, guards and the cache."""
