"""The gradebook export of Canvas, Moodle, Blackboard or Brightspace, with one column filled."""

from heatbook.homework.exports.export import Export, Filled, read_export
from heatbook.homework.exports.roll import Entry, Person

__all__ = ["Entry", "Export", "Filled", "Person", "read_export"]
