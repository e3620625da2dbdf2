"""Fits a network to lessons, so that the right choices of each outrank its wrong ones."""

import copy
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy
import torch
from torch import Tensor, nn

from training.lessons import Table
from training.models import Network

_WIDTHS = {"axioms": 64, "clauses": 32, "instances": 32, "agents": 32}
# The last inputs of an axiom come from precedents, of which a new library has none.
_RECALLED_INPUTS = {"axioms": 7}
_FORGETTING = 0.25
_FEWEST_LESSONS = 10
_ONE_CHECKS_IN = 8
_BATCH = 32
_MOST_EPOCHS = 24
_SETBACKS = 3
_LEAST_SPREAD = 0.2


@dataclass(frozen=True)
class Example:
    table: Table
    weight: float
    goal: int  # lessons on one goal are all trained on, or all checked against


@dataclass(frozen=True)
class _Batch:
    marks: Tensor  # by lesson and row; 0 pads
    inputs: Tensor
    weights: Tensor


def fit(choice: str, examples: Sequence[Example], start: Network) -> Network:
    """Keeps the epoch that does best on some lessons that it leaves out, which may be `start`."""
    torch.set_num_threads(1)
    torch.manual_seed(0)
    usable = [each for each in examples if _has_both_marks(each.table)]
    checks = _batches([each for each in usable if each.goal % _ONE_CHECKS_IN == 0])
    lessons = _batches([each for each in usable if each.goal % _ONE_CHECKS_IN != 0])
    if len(usable) < _FEWEST_LESSONS or not checks or not lessons:
        return start
    scorer = _Scorer(lessons, start.width or _WIDTHS[choice])
    if start.width:
        scorer.load(start)
    best, least_loss = copy.deepcopy(scorer), _mean_loss(scorer, checks)
    optimiser = torch.optim.AdamW(scorer.parameters(), lr=3e-3, weight_decay=0.05)
    setbacks = 0
    for _ in range(_MOST_EPOCHS):
        for position in torch.randperm(len(lessons)).tolist():
            optimiser.zero_grad()
            batch = _forgetting(lessons[position], _RECALLED_INPUTS.get(choice, 0))
            torch.autograd.backward(_loss(scorer, batch) / _BATCH)
            optimiser.step()
        if (loss := _mean_loss(scorer, checks)) < least_loss:
            best, least_loss = copy.deepcopy(scorer), loss
            continue
        if (setbacks := setbacks + 1) > _SETBACKS:
            break
        optimiser.param_groups[0]["lr"] /= 2.5
    return best.as_network()


class _Scorer(nn.Module):
    """Standardises its inputs. In a file, that is folded into the first layer."""

    def __init__(self, lessons: list[_Batch], width: int) -> None:
        super().__init__()
        rows = torch.cat([batch.inputs[batch.marks != 0][::8] for batch in lessons])
        self._mean, spread = rows.mean(0), rows.std(0, unbiased=False)
        self._spread = spread.clamp(min=_LEAST_SPREAD)
        self._first, self._second = nn.Linear(rows.shape[1], width), nn.Linear(width, width)
        self._last = nn.Linear(width, 1, bias=False)
        # An input that never varies here must do no harm where it does.
        self._first.weight.data *= spread > 0

    def forward(self, inputs: Tensor) -> Tensor:
        hidden = self._first((inputs - self._mean) / self._spread).relu()
        scores: Tensor = self._last(self._second(hidden).relu())
        return scores.squeeze(-1)

    def load(self, network: Network) -> None:
        rows = _tensor(network.weights).view(-1, network.width)
        first, second, last = rows.tensor_split([1 + network.inputs, len(rows) - 1])
        self._first.bias.data = first[0] + self._mean @ first[1:]
        self._first.weight.data = (first[1:].T * self._spread).contiguous()
        self._second.bias.data, self._second.weight.data = second[0], second[1:].T.contiguous()
        self._last.weight.data = last

    def as_network(self) -> Network:
        first = (self._first.weight / self._spread).T
        rows = torch.vstack([self._first.bias - self._mean @ first, first,
                             self._second.bias, self._second.weight.T, self._last.weight])
        return Network(first.shape[0], first.shape[1], rows.detach().numpy().tobytes())


def _tensor(cells: bytes) -> Tensor:
    return torch.from_numpy(numpy.frombuffer(cells, "<f4").copy())


def _has_both_marks(table: Table) -> bool:
    marks = numpy.frombuffer(table.cells, "<f4")[::table.columns]
    return bool((marks > 0).any() and (marks < 0).any())


def _batches(examples: list[Example]) -> list[_Batch]:
    """Lessons of about the same length go together, which saves padding."""
    ordered = sorted(examples, key=lambda each: (each.table.rows.bit_length(), each.goal))
    batches = []
    for start in range(0, len(ordered), _BATCH):
        chosen = ordered[start:start + _BATCH]
        cells = nn.utils.rnn.pad_sequence(
            [_tensor(each.table.cells).view(each.table.rows, -1) for each in chosen], True)
        weights = torch.tensor([each.weight for each in chosen])
        batches.append(_Batch(cells[..., 0], cells[..., 1:], weights))
    return batches


def _forgetting(batch: _Batch, recalled: int) -> _Batch:
    if recalled == 0:
        return batch
    inputs = batch.inputs.clone()
    inputs[torch.rand(len(inputs)) < _FORGETTING, :, -recalled:] = 0
    return _Batch(batch.marks, inputs, batch.weights)


def _loss(scorer: _Scorer, batch: _Batch) -> Tensor:
    """A smooth logarithm of how many wrong choices come before each right one."""
    scores = scorer(batch.inputs)
    is_right = batch.marks > 0
    counts = torch.where(batch.marks < 0, (-batch.marks).log(), -math.inf)
    wrong = (scores + counts).logsumexp(1, keepdim=True)
    losses = nn.functional.softplus(wrong - scores) * is_right
    total: Tensor = (batch.weights * losses.sum(1) / is_right.sum(1)).sum()
    return total


def _mean_loss(scorer: _Scorer, batches: list[_Batch]) -> float:
    with torch.no_grad():
        total = sum(float(_loss(scorer, batch)) for batch in batches)
    return total / sum(float(batch.weights.sum()) for batch in batches)
