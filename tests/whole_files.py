"""A pytest plugin: under xdist, each file stays on one worker, as a notebook's cells must.

`--dist` cannot stand in pyproject.toml, since pytest refuses it where xdist is not installed.
"""


def pytest_load_initial_conftests(early_config, args):
    if early_config.pluginmanager.hasplugin("xdist"):
        args.insert(0, "--dist=loadscope")
