language: Python
review: auto
title: Send appointment reminders by SMS
description: |
  Adds an SMS client and a job that reminds patients of tomorrow's appointments. The scheduler runs it hourly on a single worker, so a reminder that could not be sent is tried again an hour later.
base:
  REVIEW.md: |
    # Review rules

    1. Patients' names, phone numbers and dates of birth never go into logs. Log record ids instead; logs are shipped to a third party.
    2. Every outgoing HTTP call has a timeout.
    3. Datetimes are stored in UTC and shown in the clinic's time zone.
  clinic/models.py: |
    from django.db import models


    class Patient(models.Model):
        name = models.CharField(max_length=200)
        phone = models.CharField(max_length=20, blank=True)
        sms_consent = models.BooleanField(default=False)


    class Appointment(models.Model):
        patient = models.ForeignKey(Patient, on_delete=models.CASCADE)
        starts_at = models.DateTimeField(db_index=True)
        cancelled = models.BooleanField(default=False)
        reminded_at = models.DateTimeField(null=True)
head:
  clinic/sms.py: |
    import requests
    from django.conf import settings


    class SmsError(Exception):
        pass


    def send_sms(to: str, body: str, idempotency_key: str) -> None:
        try:
            requests.post(
                f"{settings.SMS_BASE_URL}/messages",
                json={"to": to, "body": body},
                headers={
                    "Authorization": f"Bearer {settings.SMS_API_TOKEN}",
                    "Idempotency-Key": idempotency_key,
                },
                timeout=10,
            )
        except requests.RequestException as error:
            raise SmsError(type(error).__name__) from error
  clinic/reminders.py: |
    import logging
    from datetime import timedelta

    from django.utils import timezone

    from .models import Appointment
    from .sms import SmsError, send_sms

    log = logging.getLogger(__name__)


    def send_reminders() -> None:
        now = timezone.now()
        due = (
            Appointment.objects.filter(
                starts_at__range=(now, now + timedelta(hours=24)),
                cancelled=False,
                reminded_at__isnull=True,
                patient__sms_consent=True,
            )
            .exclude(patient__phone="")
            .select_related("patient")
        )
        for appointment in due:
            to = appointment.patient.phone
            when = timezone.localtime(appointment.starts_at)
            body = f"Reminder: you have an appointment on {when:%d %B at %H:%M}."
            try:
                send_sms(to, body, idempotency_key=f"reminder-{appointment.id}")
            except SmsError as error:
                log.warning("Reminder %s to %s failed: %s", appointment.id, to, error)
                continue
            appointment.reminded_at = now
            appointment.save(update_fields=["reminded_at"])
labels:
  - path: clinic/sms.py
    quote: "requests.post("
    severity: high
    text: The response status is never checked, and requests does not raise on 4xx or 5xx. A message that the provider rejects counts as sent, so the appointment is marked reminded and is never retried.
    also:
      - path: clinic/sms.py
        quote: "except requests.RequestException as error:"
  - path: clinic/reminders.py
    quote: 'log.warning("Reminder %s to %s failed: %s", appointment.id, to, error)'
    severity: medium
    text: This logs the patient's phone number, which REVIEW.md forbids because logs go to a third party.
