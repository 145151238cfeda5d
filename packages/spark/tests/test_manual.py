import re

import pytest
from support import IS_CONNECT, ROOT, hexmill


@pytest.mark.skipif(not IS_CONNECT, reason="Only the run on Spark Connect has `hexmill.spark`.")
def test_the_examples_run(spark, tmp_path, capsys):
    hexmill("fill", ROOT / "examples/brazil.geojson", "--res", 5, "--partition-res", 1, "-o", f"{tmp_path}/brazil/")
    code = "\n".join(re.findall(r"```python\n(.*?)```", (ROOT / "docs/spark.md").read_text(), re.DOTALL))
    exec(code.replace('parquet("', f'parquet("{tmp_path}/'), {})
    assert spark.read.parquet(str(tmp_path / "zurich")).count() > 1000
    assert capsys.readouterr().out.count("Zurich") == 3
