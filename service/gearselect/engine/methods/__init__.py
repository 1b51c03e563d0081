"""One module for each maker's procedure. The figures come from the catalog's procedure.toml."""

from gearselect.engine.methods.base import Method
from gearselect.engine.methods.magma import Magma
from gearselect.engine.methods.rta import Rta
from gearselect.engine.methods.siti import Siti
from gearselect.engine.methods.stm import Stm
from gearselect.engine.words import MethodName

METHODS: dict[MethodName, type[Method]] = {"rta": Rta, "stm": Stm, "siti": Siti, "magma": Magma}
