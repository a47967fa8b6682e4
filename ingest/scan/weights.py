"""Load the recogniser that ships in the rapidocr wheel, and trim it in memory to run faster."""

from __future__ import annotations

from collections.abc import Container, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

import numpy as np
import onnx
import onnxruntime
from onnx import GraphProto, NodeProto, helper, numpy_helper

from bank.errors import QbauditError
from ingest.scan.clean import Pixels

_MODEL = "models/PP-OCRv6_rec_small.onnx"
_CONTRIB = "com.microsoft"  # the domain of onnxruntime's fused operators
# A mixing block: a 1 × 1 convolution and its bias, GELU written out, and another with its bias.
_MIXER = ("Conv", "Add", "Div", "Erf", "Add", "Mul", "Mul", "Conv", "Add")
_FEWEST_CHANNELS = 96
# Seven bits: with eight, processors without VNNI overflow and would read differently.
_LARGEST_WEIGHT = 63


def load_session(alphabet: Container[str]) -> tuple[Any, list[str]]:
    """A one-thread session, and the character of each of its outputs ("" is the blank)."""
    package = find_spec("rapidocr")  # importing it would load a detector and a downloader
    path = Path(package.origin).parent / _MODEL if package and package.origin else None
    if path is None or not path.is_file():
        raise QbauditError(f"rapidocr's {_MODEL} is missing; reinstall qbaudit's dependencies")
    model = onnx.load(path)
    listed = next(entry.value for entry in model.metadata_props if entry.key == "character")
    names = ["", *listed.splitlines(), " "]
    kept = [n for n, name in enumerate(names) if name in alphabet]
    _keep_classes(model.graph, kept, len(names))
    _free_height(model.graph)
    _quantise_mixers(model.graph)
    model.opset_import.append(helper.make_opsetid(_CONTRIB, 1))
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.log_severity_level = 3
    options.enable_mem_pattern = False  # every strip has a width of its own
    session = onnxruntime.InferenceSession(
        model.SerializeToString(), options, providers=["CPUExecutionProvider"]
    )
    return session, [names[n] for n in kept]


def _keep_classes(graph: GraphProto, kept: Sequence[int], total: int) -> None:
    """Cut the last layer down to the alphabet: no Chinese for an equals sign, and less to do."""
    for tensor in graph.initializer:
        if tensor.dims and tensor.dims[-1] == total:
            trimmed = numpy_helper.to_array(tensor)[..., kept]
            tensor.CopyFrom(numpy_helper.from_array(trimmed, tensor.name))
    graph.output[0].type.tensor_type.shape.dim[2].dim_value = len(kept)
    del graph.value_info[:]


def _free_height(graph: GraphProto) -> None:
    """Let strips be lower than 48 pixels. Only the pooling that ends the backbone forbids it."""
    at, pool = next((n, node) for n, node in enumerate(graph.node) if node.op_type == "AveragePool")
    for attribute in pool.attribute:
        if attribute.name in ("kernel_shape", "strides"):
            attribute.ints[0] = 1
    mean = helper.make_node("ReduceMean", [pool.input[0]], ["one_row"], axes=[2], keepdims=1)
    pool.input[0] = "one_row"
    graph.node.insert(at, mean)
    graph.input[0].type.tensor_type.shape.dim[2].dim_param = "height"


def _quantise_mixers(graph: GraphProto) -> None:
    """Do the mixing blocks, which are nine tenths of the arithmetic, in integers."""
    tensors = {tensor.name: tensor for tensor in graph.initializer}
    nodes = list(graph.node)
    working = [n for n, node in enumerate(nodes) if node.op_type != "Identity"]
    for node in nodes:
        if node.op_type == "Identity" and node.input[0] in tensors:
            tensors[node.output[0]] = tensors[node.input[0]]
    for at in reversed(range(len(working))):
        places = working[at : at + len(_MIXER)]
        block = [nodes[n] for n in places]
        if tuple(node.op_type for node in block) != _MIXER:
            continue
        layers = [
            (
                numpy_helper.to_array(tensors[conv.input[1]]),
                numpy_helper.to_array(tensors[add.input[1]]),
            )
            for conv, add in (block[:2], block[-2:])
        ]
        if layers[0][0].shape[1] < _FEWEST_CHANNELS:
            continue
        source, target = block[0].input[0], block[-1].output[0]
        nodes[places[0] : places[-1] + 1] = [
            helper.make_node("Transpose", [source], [f"{target}.a"], perm=[0, 2, 3, 1]),
            _integer_layer(graph, f"{target}.a", f"{target}.b", *layers[0]),
            helper.make_node("Gelu", [f"{target}.b"], [f"{target}.c"], domain=_CONTRIB),
            _integer_layer(graph, f"{target}.c", f"{target}.d", *layers[1]),
            helper.make_node("Transpose", [f"{target}.d"], [target], perm=[0, 3, 1, 2]),
        ]
    del graph.node[:]
    graph.node.extend(nodes)


def _integer_layer(
    graph: GraphProto, source: str, target: str, kernel: Pixels, bias: Pixels
) -> NodeProto:
    matrix = kernel[:, :, 0, 0].T
    scale = np.maximum(abs(matrix).max(axis=0), 1e-8) / _LARGEST_WEIGHT
    constants = {
        f"{target}.matrix": np.round(matrix / scale).astype(np.int8),
        f"{target}.scale": scale.astype(np.float32),
        f"{target}.zero": np.zeros(len(scale), np.int8),
        f"{target}.bias": bias.ravel(),
    }
    graph.initializer.extend(numpy_helper.from_array(v, name) for name, v in constants.items())
    return helper.make_node(
        "DynamicQuantizeMatMul", [source, *constants], [target], domain=_CONTRIB
    )
