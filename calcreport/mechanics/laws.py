"""Design stress-strain laws. Compression is positive."""

from dataclasses import dataclass, replace

import numpy as np

from .arrays import Floats


@dataclass(frozen=True)
class Laws:
    """Parabola-rectangle concrete with no tension, and elastic-perfectly plastic steel."""

    f_cd: float
    eps_c2: float
    eps_cu: float
    exponent: float
    f_yd: float
    E_s: float
    eps_su: float

    @property
    def eps_yd(self) -> float:
        return self.f_yd / self.E_s

    @property
    def at_first_yield(self) -> "Laws":
        """The same laws, which end where the concrete peaks or the outermost bar yields."""
        return replace(self, eps_cu=self.eps_c2, eps_su=self.eps_yd)

    def concrete_stress(self, strain: Floats) -> Floats:
        remaining = np.minimum(np.maximum(1 - strain / self.eps_c2, 0), 1)
        return self.f_cd * (1 - remaining**self.exponent)

    def steel_stress(self, strain: Floats) -> Floats:
        return np.minimum(np.maximum(self.E_s * strain, -self.f_yd), self.f_yd)
