import os

import pytest
from hypothesis import settings

pytest.register_assert_rewrite("support")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# A developer's own settings must not reach the tests, or the processes that they start.
for name in [name for name in os.environ if name.startswith("GEARSELECT_")]:
    del os.environ[name]
