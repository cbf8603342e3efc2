"""Runs the `python` blocks of each page of the manual, as one program."""

import pathlib
import re

import pytest

TOP = pathlib.Path(__file__).parents[2]
BLOCK = re.compile(r"^```python\n(.*?)^```", re.DOTALL | re.MULTILINE)
PAGES = [
    page
    for page in sorted([*TOP.glob("*.md"), *TOP.glob("doc/*.md")])
    if BLOCK.search(page.read_text("utf-8"))
]


def expect(printed, *, promised):
    assert printed == pytest.approx(promised, rel=0.01)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page, tmp_path, monkeypatch):
    (tmp_path / "examples").symlink_to(TOP / "examples")
    monkeypatch.chdir(tmp_path)
    code = "".join(BLOCK.findall(page.read_text("utf-8")))
    code, count = re.subn(r"print\((.*)\) +# prints (.*)", r"expect(\1, promised=\2)", code)
    assert count == page.read_text("utf-8").count("# prints")
    exec(compile(code, str(page), "exec"), {"expect": expect})
