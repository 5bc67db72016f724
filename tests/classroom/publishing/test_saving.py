"""What the server's hook does to a notebook that is being saved."""

import copy

import nbformat
from nbformat.v4 import new_code_cell, new_notebook, new_output

from netsir_lite.classroom import Chart, explore
from netsir_lite_saving import REVIVE, WIDGET_VIEW, keep_stills


def test_our_widget_is_saved_as_its_still_and_other_widgets_are_untouched():
    data, metadata = explore(lambda a: Chart().line([0], [a]), a=(0, 1))._repr_mimebundle_()
    theirs = new_output("display_data", copy.deepcopy(data))
    ours = new_output("display_data", data, metadata=metadata)
    notebook = new_notebook(cells=[new_code_cell(outputs=[ours, copy.deepcopy(theirs)])])
    for _ in range(2):
        keep_stills({"type": "notebook", "content": notebook})

    nbformat.validate(nbformat.from_dict(notebook))
    still, line, other = notebook.cells[0].outputs
    assert WIDGET_VIEW not in still["data"] and still["data"]["image/png"] == data["image/png"]
    assert (line["data"]["text/plain"], other) == (REVIVE, theirs)
