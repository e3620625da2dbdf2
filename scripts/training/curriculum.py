"""Makes a model of all that a journal knows."""

import math
from collections import Counter
from pathlib import Path

from training.journal import Journal, Source
from training.lessons import read_lessons
from training.models import CHOICES, Model, Precedent

# A search that ends this soon would have done so under any guidance.
TRIVIAL_WORK = 100_000


def precedents_in(journal: Journal) -> frozenset[Precedent]:
    return frozenset((proof.goal, tuple(sorted(set(proof.premises.values()))))
                     for proof in journal.proofs.values() if proof.goal and proof.premises)


def refitted(model: Model, sources: list[Source], folder: Path) -> Model:
    try:
        from training.fitting import Example, fit
    except ImportError as error:
        raise ValueError(f"{error}: training needs python3-torch and python3-numpy") from error
    all_lessons = {source: read_lessons(folder / source.file) for source in sources}
    networks = {}
    for choice in CHOICES:
        chosen = {source: lessons for source, lessons in all_lessons.items()
                  if choice in lessons.tables and lessons.tables[choice].rows}
        sizes = Counter(source.collection for source in chosen)
        examples = [
            Example(lessons.tables[choice],
                    _weight(choice, source) * math.sqrt(len(chosen) / sizes[source.collection]),
                    lessons.goal or source.work)
            for source, lessons in chosen.items()
        ]
        networks[choice] = fit(choice, examples, model.networks[choice])
    return Model(networks, model.precedents)


def _weight(choice: str, source: Source) -> float:
    """The long searches are most like those that still fail."""
    return 1 if choice == "axioms" else math.log2(1 + source.work / TRIVIAL_WORK) ** 2 / 25
