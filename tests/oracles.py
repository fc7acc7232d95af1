"""Independent ways to get what the core computes."""

import numpy as np

from survey_accuracy.core import Model


def jacobian(function, values, step=1e-4):
    """Central differences of a function of an array, as a matrix from its flat input to its flat output."""
    values = np.asarray(values, float)
    offsets = step * np.eye(values.size).reshape(-1, *values.shape)
    return np.array([np.ravel(function(values + o) - function(values - o)) / (2 * step) for o in offsets]).T


def dense(points):
    """The whole covariance matrix, block by block."""
    count, dimension = points.positions.shape
    first, second = np.divmod(np.arange(count * count), count)
    blocks = points.between(first, second).reshape(count, count, dimension, dimension)
    return blocks.transpose(0, 2, 1, 3).reshape(count * dimension, -1)


def random_blocks(random, count, dimension, sd=0.01):
    roots = random.normal(size=(count, dimension, dimension)) * 0.5 + np.eye(dimension)
    return sd**2 * (roots @ roots.transpose(0, 2, 1) + 0.1 * np.eye(dimension))


def turn(degrees):
    cosine, sine = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[cosine, -sine], [sine, cosine]])


def random_matrix(random, model):
    """A linear part that `model` can represent, with a rotation of any size."""
    from scipy.spatial.transform import Rotation

    if model is Model.TRANSLATION:
        return np.eye(2)
    rotation = turn(random.uniform(0, 360))
    if model.dimension == 3:
        rotation = Rotation.from_quat(random.normal(size=4)).as_matrix()
    if model is Model.AFFINE_2D:
        return rotation @ [[1.2, 0.3], [0, 0.8]]
    return rotation * (random.uniform(0.5, 2) if model.has_scale else 1)


def common_points(random, model, count=8, sd=0.01):
    """Noisy source and target positions, the target at national-grid coordinates."""
    matrix = random_matrix(random, model)
    source = random.uniform(-200, 200, (count, len(matrix)))
    target = source @ matrix.T + [500_000, 6_000_000, 100][: len(matrix)]
    return source + random.normal(0, sd, source.shape), target + random.normal(0, sd, source.shape)
