"""Predictions: what is held back until the learner commits, and an author's mistakes."""

import re

import pytest

from netsir_lite.classroom import Chart, Sketch, Vote, explore, predict


def lines(slope=1):
    chart = Chart("x", "y", ylim=(0, 9), note=f"it ends at {2 * slope}")
    return chart.line([0, 1, 2], [0, slope, 2 * slope], "steep").line([0, 2], [1, 1], "level")


def asked(question):
    return predict(question, explore(lines, "Two lines.", slope=(1, 4)))


def curves(answer):
    return {each["name"]: each["y"] for each in answer["frame"]["series"]}


def test_a_question_about_another_setting_brings_its_answer_along():
    explorer = asked(Sketch("Sketch it.", curve="steep", at={"slope": 3}, why="Thrice."))
    truth, shown = (curves(answer) for _, answer in explorer.widget.shown["frames"])
    assert (shown["steep"], truth["steep"]) == ("0,1,2", "0,3,6")
    assert explorer.controls["slope"].value == 1


def test_a_hidden_curve_stops_where_the_sketch_starts_and_its_note_is_gone():
    explorer = asked(Sketch("Go on.", curve="steep", hide=["steep"], after=1, why="Straight."))
    _, answer = explorer.widget.shown["frames"][-1]
    assert curves(answer) == {"level": "1,1", "steep": "0,1"}
    assert "ends at" not in answer["frame"]["marks"]


def test_the_stored_form_has_the_question_and_neither_reply_nor_truth():
    replies = {"up": "Quite so.", "down": "No."}
    vote = Vote("Which way?", answer="up", replies=replies, hide=["steep"], why="It rises.")
    explorer = asked(vote)
    before, _ = explorer._repr_mimebundle_()
    assert re.search("(?s)Which way.*up.*down", before["text/plain"])
    assert not re.search("Quite so|It rises", before["text/plain"])
    assert [each.name for each in explorer.charts[0].series] == ["level"]

    explorer.controls["slope"].value = 2  # a program need not answer
    assert [each.name for each in explorer.charts[0].series] == ["steep", "level"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ({}, "the answer is on show already"),
        ({"at": {"slope": 1}}, "the answer is on show already"),
        ({"at": {"slop": 2}}, "['slop'] must be among the controls ['slope']"),
        ({"at": {"slope": 7}}, "'slope' cannot be set to 7"),
        ({"hide": ["stepe"]}, "hide must name some of ['level', 'steep'], not 'stepe'"),
        ({"hide": ["steep"], "curve": "other"}, "curve must name some of"),
        ({"hide": ["steep"], "replies": {"steep": "A copy."}}, "replies must name some of"),
    ],
)
def test_an_authors_mistake_is_named(arguments, words):
    with pytest.raises(ValueError, match=re.escape(words)):
        asked(Sketch("Sketch it.", **{"curve": "steep", "why": "", **arguments}))


def test_the_answer_to_a_vote_is_one_of_its_options():
    with pytest.raises(ValueError, match="answer must be one of"):
        Vote("Which?", answer="c", replies={"a": "", "b": ""}, why="")
