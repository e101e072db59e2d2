"""Prints the median milliseconds that SciPy and Matplotlib take for one frame of a SIRS phase plane.

The picture is 1000 x 800 pixels. It has a 25 x 25 field, two nullclines contoured on a 256 x 256 grid, and
20 orbits to t = 200 at a relative tolerance of 1e-8, in 2-pixel lines. Every frame has another beta.
"""

from statistics import median
from time import perf_counter
from typing import Any

import numpy
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from scipy.integrate import odeint

GAMMA = 0.2
RHO = 0.15
DPI = 100


def rates(state: Any, _time: float, beta: float) -> tuple[Any, Any]:
    susceptible, infected = state
    infections = beta * susceptible * infected
    return RHO * (1 - susceptible - infected) - infections, infections - GAMMA * infected


def square_grid(side: int) -> Any:
    ticks = numpy.linspace(0, 1, side)
    return numpy.meshgrid(ticks, ticks)


class Portrait:
    """Keeps its artists between frames and only changes their data, as a careful script would."""

    def __init__(self) -> None:
        self.canvas = FigureCanvasAgg(Figure(figsize=(1000 / DPI, 800 / DPI), dpi=DPI))
        self.axes = self.canvas.figure.add_subplot()
        self.arrow_grid = square_grid(25)
        self.contour_grid = square_grid(256)
        self.times = numpy.linspace(0, 200, 600)
        self.field = self.axes.quiver(*self.arrow_grid, *rates(self.arrow_grid, 0, 0.6), angles="xy")
        self.curves = {0.05 + 0.04 * k: self.axes.plot([], [], linewidth=2 * 72 / DPI)[0] for k in range(20)}
        self.contours: list[Any] = []

    def draw(self, beta: float) -> None:
        self.field.set_UVC(*rates(self.arrow_grid, 0, beta))
        while self.contours:
            self.contours.pop().remove()
        for component in rates(self.contour_grid, 0, beta):
            self.contours += self.axes.contour(*self.contour_grid, component, levels=[0]).collections
        for start, curve in self.curves.items():
            path = odeint(rates, (start, 0.05), self.times, args=(beta,), rtol=1e-8, atol=1e-10)
            curve.set_data(path[:, 0], path[:, 1])
        self.canvas.draw()


def frame_milliseconds(portrait: Portrait, beta: float) -> float:
    began = perf_counter()
    portrait.draw(beta)
    return 1000 * (perf_counter() - began)


if __name__ == "__main__":
    picture = Portrait()
    print(median(frame_milliseconds(picture, 0.4 + step / 100) for step in range(41)))
