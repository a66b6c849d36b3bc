language: Python
review: auto
title: Allow partial redemption of gift cards
description: |
  A gift card used to be spent in one go, and whatever was left over was lost. It now keeps its remaining balance and can be used on later orders.
base:
  shop/giftcards/models.py: |
    from django.db import models


    class GiftCard(models.Model):
        code = models.CharField(max_length=32, unique=True)
        balance_cents = models.PositiveIntegerField()
        expires_at = models.DateTimeField()


    class Redemption(models.Model):
        card = models.ForeignKey(GiftCard, on_delete=models.PROTECT)
        order_id = models.BigIntegerField(unique=True)
        amount_cents = models.PositiveIntegerField()
  shop/giftcards/service.py: |
    from django.db import transaction
    from django.utils import timezone

    from .models import GiftCard, Redemption


    class CardUnusable(Exception):
        pass


    def balance(code: str) -> int:
        card = GiftCard.objects.filter(code=code, expires_at__gt=timezone.now()).first()
        if card is None or card.balance_cents == 0:
            raise CardUnusable
        return card.balance_cents


    @transaction.atomic
    def redeem(code: str, order_id: int, due_cents: int) -> int:
        """Called from checkout. Returns the amount that the card covers."""
        card = GiftCard.objects.select_for_update().filter(code=code, expires_at__gt=timezone.now()).first()
        if card is None or card.balance_cents == 0:
            raise CardUnusable
        amount = min(card.balance_cents, due_cents)
        card.balance_cents = 0
        card.save(update_fields=["balance_cents"])
        Redemption.objects.create(card=card, order_id=order_id, amount_cents=amount)
        return amount
head:
  shop/giftcards/service.py: |
    from django.db import transaction
    from django.utils import timezone

    from .models import GiftCard, Redemption


    class CardUnusable(Exception):
        pass


    def _usable_card(code: str) -> GiftCard:
        card = GiftCard.objects.filter(code=code, expires_at__gt=timezone.now()).first()
        if card is None or card.balance_cents == 0:
            raise CardUnusable
        return card


    def balance(code: str) -> int:
        return _usable_card(code).balance_cents


    @transaction.atomic
    def redeem(code: str, order_id: int, due_cents: int) -> int:
        """Called from checkout. Returns the amount that the card covers."""
        card = _usable_card(code)
        amount = min(card.balance_cents, due_cents)
        card.balance_cents -= amount
        card.save(update_fields=["balance_cents"])
        Redemption.objects.create(card=card, order_id=order_id, amount_cents=amount)
        return amount
labels:
  - path: shop/giftcards/service.py
    quote: "card = _usable_card(code)"
    severity: high
    text: The shared helper reads the card without the select_for_update that redeem had. Two concurrent checkouts read the same balance and overwrite each other's deduction, so a card can be spent more than once.
    also:
      - path: shop/giftcards/service.py
        quote: "card.balance_cents -= amount"
      - path: shop/giftcards/service.py
        quote: "card = GiftCard.objects.filter(code=code, expires_at__gt=timezone.now()).first()"
