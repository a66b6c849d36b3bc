language: Python
review: auto
title: Acknowledge redelivered carrier webhooks
description: |
  The carrier redelivers events when we answer slowly, and each redelivery ends in a 500 and yet another retry. Answer 204 for events that we already hold.
base:
  tracking/models.py: |
    from django.db import models


    class InboxEvent(models.Model):
        """Rows with no processed_at are picked up by the inbox worker."""

        event_id = models.CharField(max_length=64, unique=True)
        body = models.TextField()
        processed_at = models.DateTimeField(null=True)
  tracking/carrier.py: |
    import hashlib
    import hmac
    import json

    from django.conf import settings
    from django.core.exceptions import BadRequest, PermissionDenied


    def verified_event(request) -> tuple[str, str]:
        expected = hmac.new(settings.CARRIER_WEBHOOK_KEY, request.body, hashlib.sha256).hexdigest()
        if not hmac.compare_digest(expected.encode(), request.headers.get("X-Signature", "").encode()):
            raise PermissionDenied
        body = request.body.decode()
        event_id = json.loads(body).get("id")
        if not isinstance(event_id, str) or not 0 < len(event_id) <= 64:
            raise BadRequest("Invalid event id")
        return event_id, body
  tracking/views.py: |
    from django.http import HttpResponse
    from django.views.decorators.csrf import csrf_exempt
    from django.views.decorators.http import require_POST

    from .carrier import verified_event
    from .models import InboxEvent


    @csrf_exempt
    @require_POST
    def carrier_webhook(request):
        event_id, body = verified_event(request)
        InboxEvent.objects.create(event_id=event_id, body=body)
        return HttpResponse(status=204)
head:
  tracking/views.py: |
    from django.db import IntegrityError, transaction
    from django.http import HttpResponse
    from django.views.decorators.csrf import csrf_exempt
    from django.views.decorators.http import require_POST

    from .carrier import verified_event
    from .models import InboxEvent


    @csrf_exempt
    @require_POST
    def carrier_webhook(request):
        event_id, body = verified_event(request)
        try:
            with transaction.atomic():
                InboxEvent.objects.create(event_id=event_id, body=body)
        except IntegrityError:
            pass
        return HttpResponse(status=204)
labels: []
note: The except with a bare pass looks like a swallowed error. The only constraint that can fail is the unique event_id, since verified_event guarantees two strings; the stored row is processed by the worker, and the savepoint keeps an outer transaction usable.
