"""Cut a function loose from the notebook's variables."""

import copy
from collections.abc import Callable, Iterator
from types import CodeType, FunctionType
from typing import Any

import numpy as np


def detached(function: Callable[..., Any]) -> Callable[..., Any]:
    """A copy of the function that keeps the notebook's variables as they are now.

    Otherwise a later cell that reuses a name such as `t` would change this explorer.
    """
    if not isinstance(function, FunctionType):
        return function
    notebook = function.__globals__
    kept: dict[str, Any] = {k: notebook[k] for k in ("__builtins__", "__name__") if k in notebook}

    def keep(value: Any) -> Any:
        if isinstance(value, list | dict | set | np.ndarray):
            return copy.copy(value)
        if not isinstance(value, FunctionType) or value.__globals__ is not notebook:
            return value
        for name in _names(value.__code__):
            if name in notebook and name not in kept:
                kept[name] = None  # marks it as seen, for functions that call themselves
                kept[name] = keep(notebook[name])
        twin = FunctionType(value.__code__, kept, None, value.__defaults__, value.__closure__)
        twin.__kwdefaults__ = value.__kwdefaults__
        return twin

    return keep(function)


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)
