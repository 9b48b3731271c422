"""Runs the Python of the docs. A line that ends in `# -> VALUE` must give that value."""

import re

PAGES = ["README.md", "src/python/README.md", "docs/python.md"]


def test_the_examples_give_what_they_say(root):
    tested = "".join((root / page).read_text("utf-8").split("\n### Not run")[0] for page in PAGES)
    code = "\n".join(re.findall(r"```python\n(.*?)```", tested, re.DOTALL))
    code, count = re.subn(r"(?m)^(\S.*?)\s+# -> (.*)$", r"actual = \1; assert actual == \2, actual", code)

    assert count > 0
    exec(code, {})
