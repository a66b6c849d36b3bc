language: Python
review: performance
title: Show employer and latest submission in the course roster
description: |
  Instructors want to see at a glance who has stopped handing in work. Adds two columns to the roster, which lists all learners of a course (about 2,000 in the largest).
base:
  courses/models.py: |
    from django.db import models


    class Employer(models.Model):
        name = models.CharField(max_length=200)


    class Learner(models.Model):
        name = models.CharField(max_length=200)
        employer = models.ForeignKey(Employer, null=True, on_delete=models.SET_NULL)


    class Enrollment(models.Model):
        course_id = models.BigIntegerField(db_index=True)
        learner = models.ForeignKey(Learner, on_delete=models.CASCADE)


    class Submission(models.Model):
        enrollment = models.ForeignKey(Enrollment, related_name="submissions", on_delete=models.CASCADE)
        submitted_at = models.DateTimeField()
  courses/roster.py: |
    from .models import Enrollment


    def _row(enrollment: Enrollment) -> dict:
        learner = enrollment.learner
        return {
            "id": learner.id,
            "name": learner.name,
        }


    def roster(course_id: int) -> list[dict]:
        enrollments = (
            Enrollment.objects.filter(course_id=course_id)
            .select_related("learner")
            .order_by("learner__name")
        )
        return [_row(enrollment) for enrollment in enrollments]
head:
  courses/roster.py: |
    from .models import Enrollment


    def _row(enrollment: Enrollment) -> dict:
        learner = enrollment.learner
        latest = enrollment.submissions.order_by("-submitted_at").first()
        return {
            "id": learner.id,
            "name": learner.name,
            "employer": learner.employer.name if learner.employer else None,
            "last_submitted_at": latest.submitted_at.isoformat() if latest else None,
        }


    def roster(course_id: int) -> list[dict]:
        enrollments = (
            Enrollment.objects.filter(course_id=course_id)
            .select_related("learner__employer")
            .prefetch_related("submissions")
            .order_by("learner__name")
        )
        return [_row(enrollment) for enrollment in enrollments]
labels:
  - path: courses/roster.py
    quote: 'latest = enrollment.submissions.order_by("-submitted_at").first()'
    severity: medium
    text: order_by builds a new queryset and bypasses the prefetch cache, so the roster runs one query per enrollment (about 2,000 for the largest course) on top of a prefetch that is never used.
    also:
      - path: courses/roster.py
        quote: '.prefetch_related("submissions")'
