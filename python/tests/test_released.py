import inspect

from support import ROOT

import moeakit
import moeakit.optuna
import moeakit.pymoo


def names_in(path, thing):
    """The name itself, its parameters with the place of each positional one, and a class's public members."""
    yield path
    if inspect.isclass(thing):
        for name in dir(thing):
            member = inspect.getattr_static(thing, name, None)
            if not name.startswith("_") and not hasattr(Exception, name):
                yield from names_in(f"{path}.{name}", member)
        thing = thing.__init__
    if inspect.isfunction(thing):
        for place, parameter in enumerate(inspect.signature(thing).parameters.values()):
            if parameter.name != "self":
                is_placed = parameter.kind == parameter.POSITIONAL_OR_KEYWORD
                yield f"{path}({place}: {parameter.name})" if is_placed else f"{path}({parameter.name})"


def surface():
    things = {name: getattr(moeakit, name) for name in moeakit.__all__}
    things |= {"optuna.Sampler": moeakit.optuna.Sampler, "pymoo.optimize": moeakit.pymoo.optimize}
    return {line for name, thing in things.items() for line in names_in(name, thing)}


def test_every_released_name_and_parameter_is_still_there():
    lists = (ROOT / "tests/Runner/Packages/Released").iterdir()
    lines = [line for path in lists for line in path.read_text(encoding="utf-8").splitlines()]
    released = {line.removeprefix("python ") for line in lines if line.startswith("python ")}
    assert released
    assert released - surface() == set()
