"""Runs an OpenSeesPy script with a stand-in module that passes its calls to ScriptProcess.cs, which describes the protocol."""

import importlib.abc
import importlib.machinery
import os
import runpy
import sys
import threading
import time
import traceback
import types
from typing import Any, Callable, NoReturn, Optional, Sequence
from unittest import mock

OPENSEES = {"openseespy", "openseespy.opensees", "opensees", "opensees.openseespy", "openseespy.opensees.opensees"}
PLOTTING = ("openseespy.postprocessing", "opsvis", "vfo")

replies = os.fdopen(os.dup(0), encoding="utf-8")
calls = os.fdopen(os.dup(1), "w", encoding="utf-8", errors="replace", newline="\n")
nothing = os.open(os.devnull, os.O_RDWR)
os.dup2(nothing, 0)
os.dup2(nothing, 1)

script, seconds, commands, queries = (replies.readline().rstrip("\n") for _ in range(4))
folder = os.path.dirname(script)
deadline = time.monotonic() + float(seconds)
sending = threading.Lock()


def send(place: tuple[str, int], words: Sequence[Any]) -> None:
    calls.write("\t".join(str(word).translate({9: 32, 10: 32, 13: 32}) for word in (*place, *words)) + "\n")


def finish(place: tuple[str, int], *words: Any) -> NoReturn:
    send(place, words)
    calls.flush()
    os._exit(0)


def innermost(frames: Sequence[traceback.FrameSummary]) -> tuple[str, int]:
    """The last frame in the script's folder, rather than one in a library."""
    own = [frame for frame in frames if frame.filename.startswith(folder) and frame.filename != __file__]
    return (own[-1].filename, own[-1].lineno or 0) if own else (script, 0)


def word(value: Any) -> Any:
    """Booleans and NumPy's scalars as plain numbers."""
    value = value.item() if getattr(value, "size", 0) == 1 else value
    return int(value) if isinstance(value, bool) else value


def number(text: str) -> Any:
    for kind in (int, float):
        try:
            return kind(text)
        except ValueError:
            pass
    return text or None


def command(name: str) -> Callable[..., Any]:
    answered = name in queries.split()

    def call(*arguments: Any) -> Any:
        global deadline
        caller = sys._getframe(1)
        with sending:
            send((caller.f_code.co_filename, caller.f_lineno), [name, *map(word, arguments)])
            if not answered:
                return None
            calls.flush()
            asked = time.monotonic()
            reply = replies.readline()
            deadline += time.monotonic() - asked
        if reply in ("", "stop\n"):
            os._exit(0)
        return [number(text) for text in reply.strip("[]\n").split()] if reply[0] == "[" else number(reply.strip())

    return call


class StandIn(types.ModuleType):
    # "import *" must leave Python's own print alone.
    __all__ = [name for name in commands.split() if name != "print"]
    __path__: list[str] = []
    OpenSeesError = RuntimeError

    def __getattr__(self, name: str) -> Callable[..., Any]:
        if name.startswith("__"):
            raise AttributeError(name)
        setattr(self, name, command(name))
        return self.__dict__[name]


class Finder(importlib.abc.MetaPathFinder, importlib.abc.Loader):
    """Supplies the stand-in, and mute versions of the packages that draw an OpenSees model."""

    def find_spec(self, name: str, path: Any = None, target: Any = None) -> Optional[importlib.machinery.ModuleSpec]:
        known = name in OPENSEES or any(name == package or name.startswith(package + ".") for package in PLOTTING)
        return importlib.machinery.ModuleSpec(name, self, is_package=True) if known else None

    def create_module(self, spec: importlib.machinery.ModuleSpec) -> Any:
        if spec.name not in OPENSEES:
            return mock.MagicMock(__path__=[], __name__=spec.name, __spec__=spec)
        module = StandIn(spec.name)
        if spec.name == "openseespy":
            module.opensees = StandIn("openseespy.opensees")
        return module

    def exec_module(self, module: types.ModuleType) -> None:
        pass


def watch(main: int) -> None:
    while True:
        time.sleep(0.1)
        with sending:
            if time.monotonic() > deadline:
                finish(innermost(traceback.extract_stack(sys._current_frames()[main])), "!timeout")


os.environ["MPLBACKEND"] = "Agg"
os.chdir(folder)
sys.argv = [script]
sys.path[0] = folder
sys.meta_path.insert(0, Finder())
threading.Thread(target=watch, args=(threading.get_ident(),), daemon=True).start()
try:
    runpy.run_path(script, run_name="__main__")
except SystemExit as error:
    ending = ["!error", f"it exits with `{error.code}`"] if error.code else ["exit"]
    finish(innermost(traceback.extract_tb(error.__traceback__)), *ending)
except SyntaxError as error:
    finish((error.filename or script, error.lineno or 0), "!error", f"SyntaxError: {error.msg}")
except Exception as error:
    frames = traceback.extract_tb(error.__traceback__)
    missing = getattr(error, "name", None)
    if isinstance(error, NameError) and f"{missing}(" in (frames[-1].line or "") and missing not in commands.split():
        # After "import *" this is how a command that the stand-in lacks shows. It is refused by name.
        send(innermost(frames), [missing])
        finish((script, 0), "!end")
    finish(innermost(frames), "!error", f"{type(error).__name__}: {error}")
finish((script, 0), "!end")
