"""Whose data a verdict rests on."""

from collections import defaultdict

from ...inputs.model import Project


class Neighbours:
    """In a frame, a member's checks use those that it meets, and theirs use the sizes of those that they meet."""

    def __init__(self, project: Project) -> None:
        self._linked: dict[str, set[str]] = defaultdict(set)
        for joint in project.frame:
            for link in joint.joint.links if joint.joint else ():
                self._linked[joint.id].add(link.member)
                self._linked[link.member].add(joint.id)

    def of(self, name: str) -> set[str]:
        """Itself, and all that lies within two joints of it."""
        near = {name}
        for _ in range(4):
            near |= {other for each in near for other in self._linked[each]}
        return near
