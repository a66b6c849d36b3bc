language: Python
review: security
title: Filter ticket search by status, assignee and tag
description: |
  Agents have asked for the sidebar filters to work together with text search. The filters are collected in a small dataclass so that saved views can reuse them later.
base:
  helpdesk/search.py: |
    from psycopg import Connection
    from psycopg.rows import dict_row


    def search_tickets(conn: Connection, org_id: int, text: str) -> list[dict]:
        clauses = ["org_id = %s"]
        params: list[object] = [org_id]
        if text:
            clauses.append("document @@ websearch_to_tsquery(%s)")
            params.append(text)
        where = " AND ".join(clauses)
        with conn.cursor(row_factory=dict_row) as cur:
            cur.execute(f"SELECT id, subject, status FROM tickets WHERE {where} ORDER BY id DESC LIMIT 50", params)
            return cur.fetchall()
  helpdesk/views.py: |
    from flask import Blueprint, g, request
    from flask_login import current_user, login_required

    from .search import search_tickets

    bp = Blueprint("tickets", __name__)


    @bp.get("/tickets")
    @login_required
    def list_tickets():
        text = request.args.get("q", "").strip()
        return {"tickets": search_tickets(g.db, current_user.org_id, text)}
head:
  helpdesk/filters.py: |
    from dataclasses import dataclass

    from werkzeug.datastructures import MultiDict
    from werkzeug.exceptions import BadRequest

    STATUSES = {"open", "pending", "solved"}
    MAX_TAGS = 10


    @dataclass(frozen=True)
    class TicketFilters:
        text: str
        status: str | None
        assignee_id: int | None
        tags: tuple[str, ...]

        @classmethod
        def from_args(cls, args: MultiDict) -> "TicketFilters":
            status = args.get("status") or None
            if status is not None and status not in STATUSES:
                raise BadRequest("Unknown status")
            tags = tuple(tag.strip().lower() for tag in args.getlist("tag") if tag.strip())
            if len(tags) > MAX_TAGS:
                raise BadRequest("Too many tags")
            return cls(
                text=args.get("q", "").strip(),
                status=status,
                assignee_id=args.get("assignee", type=int),
                tags=tags,
            )
  helpdesk/search.py: |
    from psycopg import Connection
    from psycopg.rows import dict_row

    from .filters import TicketFilters


    def _array(values: tuple[str, ...]) -> str:
        return "ARRAY[" + ", ".join(f"'{value}'" for value in values) + "]::text[]"


    def search_tickets(conn: Connection, org_id: int, filters: TicketFilters) -> list[dict]:
        clauses = ["org_id = %s"]
        params: list[object] = [org_id]
        if filters.text:
            clauses.append("document @@ websearch_to_tsquery(%s)")
            params.append(filters.text)
        if filters.status:
            clauses.append("status = %s")
            params.append(filters.status)
        if filters.assignee_id is not None:
            clauses.append("assignee_id = %s")
            params.append(filters.assignee_id)
        if filters.tags:
            clauses.append(f"tags @> {_array(filters.tags)}")
        where = " AND ".join(clauses)
        with conn.cursor(row_factory=dict_row) as cur:
            cur.execute(f"SELECT id, subject, status FROM tickets WHERE {where} ORDER BY id DESC LIMIT 50", params)
            return cur.fetchall()
  helpdesk/views.py: |
    from flask import Blueprint, g, request
    from flask_login import current_user, login_required

    from .filters import TicketFilters
    from .search import search_tickets

    bp = Blueprint("tickets", __name__)


    @bp.get("/tickets")
    @login_required
    def list_tickets():
        filters = TicketFilters.from_args(request.args)
        return {"tickets": search_tickets(g.db, current_user.org_id, filters)}
labels:
  - path: helpdesk/search.py
    quote: 'return "ARRAY[" + ", ".join(f"''{value}''" for value in values) + "]::text[]"'
    severity: critical
    text: Tags come straight from the query string and are pasted into the SQL between quotes without escaping. A tag with a single quote injects SQL and can read other organisations' data.
    also:
      - path: helpdesk/search.py
        quote: 'clauses.append(f"tags @> {_array(filters.tags)}")'
