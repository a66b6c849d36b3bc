language: Python
review: performance
title: List items and bin locations on packing slips
description: |
  Pickers currently look up every order on a second screen. The slip now lists each item with its bin, in walking order.
base:
  warehouse/models.py: |
    from django.db import models


    class Product(models.Model):
        sku = models.CharField(max_length=40, unique=True)
        bin_code = models.CharField(max_length=12)


    class OrderQuerySet(models.QuerySet):
        def ready(self):
            return self.filter(status="paid").order_by("id")

        def for_fulfilment(self):
            lines = OrderLine.objects.select_related("product")
            return self.ready().prefetch_related(models.Prefetch("lines", queryset=lines))


    class Order(models.Model):
        number = models.CharField(max_length=20, unique=True)
        status = models.CharField(max_length=12, db_index=True)

        objects = OrderQuerySet.as_manager()


    class OrderLine(models.Model):
        order = models.ForeignKey(Order, related_name="lines", on_delete=models.CASCADE)
        product = models.ForeignKey(Product, on_delete=models.PROTECT)
        quantity = models.PositiveIntegerField()
  warehouse/slips.py: |
    from .models import Order

    WAVE_SIZE = 200


    def next_wave() -> list[dict]:
        slips = []
        for order in Order.objects.ready()[:WAVE_SIZE]:
            slips.append({"number": order.number})
        return slips
head:
  warehouse/slips.py: |
    from .models import Order

    WAVE_SIZE = 200


    def next_wave() -> list[dict]:
        slips = []
        for order in Order.objects.for_fulfilment()[:WAVE_SIZE]:
            items = [
                {"sku": line.product.sku, "bin": line.product.bin_code, "quantity": line.quantity}
                for line in order.lines.all()
            ]
            items.sort(key=lambda item: item["bin"])
            slips.append({"number": order.number, "items": items, "line_count": order.lines.count()})
        return slips
labels: []
note: lines.all(), line.product and lines.count() inside the loop look like N+1 queries. for_fulfilment prefetches the lines with their products, and both all() and count() answer from that cache, so a wave takes two queries.
