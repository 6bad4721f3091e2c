"""Example agents that let a language model play. Each provider's module runs with `python -m`."""

from undercroft.agents.model_agent import Conversation, Message, Model, ModelAgent, Reply
from undercroft.agents.provider import Options, ProviderError

__all__ = ["Conversation", "Message", "Model", "ModelAgent", "Options", "ProviderError", "Reply"]
