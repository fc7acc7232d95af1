import pytest


@pytest.fixture(scope="session", autouse=True)
def plugin(qgis_app, qgis_processing):
    from survey_accuracy import classFactory

    loaded = classFactory(None)
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture(scope="session")
def qgis_process(tmp_path_factory):
    from headless import QgisProcess

    return QgisProcess(tmp_path_factory.mktemp("qgis_process"))
