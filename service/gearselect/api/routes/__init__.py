"""One router for each job. A function's name is its operation id, and is part of the contract."""

from gearselect.api.routes import catalogs, checks, codes, engineering, operations, selection

ROUTERS = [
    module.router for module in (selection, checks, codes, engineering, catalogs, operations)
]
