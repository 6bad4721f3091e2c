"""Example agents that let a language model play. Each provider's module runs with `python -m`."""

from undercroft.agents.model_agent import Message, Model, ModelAgent, Reply

__all__ = ["Message", "Model", "ModelAgent", "Reply"]
