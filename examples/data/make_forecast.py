"""Writes forecast.nc into the current folder: five days of invented weather over sea.wkt.

The wind, u10 and v10, turns around a low that travels east. The current, uo and vo, is a tide.
"""

import numpy as np
from scipy.io import netcdf_file

AXES = {
    "time": (np.arange(0, 121, 3), "hours since 2026-03-01 00:00:00"),
    "lat": (np.arange(45, 60.1, 0.5), "degrees_north"),
    "lon": (np.arange(163, 197.1, 0.5), "degrees_east"),
}

hours, lat, lon = np.meshgrid(*(values for values, _ in AXES.values()), indexing="ij")
east, north = 0.6 * (lon - 170 - hours / 6), lat - 58  # from the low, in degrees of latitude
turning = 8 / np.hypot(np.hypot(east, north), 3)
phase = 2 * np.pi * hours / 24.8
VELOCITIES = {
    "u10": -turning * north,
    "v10": turning * east,
    "uo": 0.4 * np.cos(phase),
    "vo": -0.2 * np.sin(phase),
}

with netcdf_file("forecast.nc", "w") as file:
    for name, (values, units) in AXES.items():
        file.createDimension(name, len(values))
        variable = file.createVariable(name, "d", (name,))
        variable[:], variable.units = values, units
    for name, values in VELOCITIES.items():
        variable = file.createVariable(name, "f", tuple(AXES))
        variable[:], variable.units = values, "m s-1"
