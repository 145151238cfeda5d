import os

import geopandas
import pytest
from support import GEORGIA

os.environ["AWS_EC2_METADATA_DISABLED"] = "true"


@pytest.fixture
def counties():
    return geopandas.read_file(GEORGIA)
