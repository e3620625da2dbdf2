"""Builds HTML and SVG as a tree, so that text can never be taken for markup."""

from xml.etree.ElementTree import Element


def element(tag: str, *children: Element | str, **attributes: object) -> Element:
    """In an attribute's name, write '_' for '-', and 'class_' for 'class'."""
    node = Element(tag, {
        name.rstrip("_").replace("_", "-"):
            f"{value:.1f}" if isinstance(value, float) else str(value)
        for name, value in attributes.items()
    })
    for child in children:
        if not isinstance(child, str):
            node.append(child)
        elif len(node):
            node[-1].tail = (node[-1].tail or "") + child
        else:
            node.text = (node.text or "") + child
    return node
