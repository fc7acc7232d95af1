"""Units other than the core's radians."""

import math

ARC_SECOND = math.pi / 648_000
