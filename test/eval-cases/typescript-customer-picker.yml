language: TypeScript
review: auto
title: Search customers on the server in the picker
description: |
  Large accounts have too many customers to filter in the browser. The picker now asks the search endpoint as the user types, with a short debounce.
base:
  src/api/customers.ts: |
    export interface Customer {
      id: string;
      name: string;
    }

    export async function searchCustomers(query: string, signal?: AbortSignal): Promise<Customer[]> {
      const response = await fetch(`/api/customers?${new URLSearchParams({ q: query })}`, { signal });
      if (!response.ok) throw new Error(`Customer search failed with ${response.status}`);
      return response.json();
    }
  src/components/CustomerPicker.tsx: |
    import { useEffect, useState } from "react";
    import { type Customer, searchCustomers } from "../api/customers";

    export function CustomerPicker({ onPick }: { onPick: (customer: Customer) => void }) {
      const [query, setQuery] = useState("");
      const [all, setAll] = useState<Customer[]>([]);
      const [failed, setFailed] = useState(false);
      useEffect(() => {
        searchCustomers("").then(setAll, () => setFailed(true));
      }, []);
      const customers = all.filter((customer) => customer.name.toLowerCase().includes(query.toLowerCase()));

      return (
        <div>
          <input aria-label="Customer" value={query} onChange={(event) => setQuery(event.target.value)} />
          {failed && <p role="alert">Could not load customers.</p>}
          <ul>
            {customers.map((customer) => (
              <li key={customer.id}>
                <button type="button" onClick={() => onPick(customer)}>
                  {customer.name}
                </button>
              </li>
            ))}
          </ul>
        </div>
      );
    }
head:
  src/hooks/useCustomerSearch.ts: |
    import { useEffect, useState } from "react";
    import { type Customer, searchCustomers } from "../api/customers";

    const DEBOUNCE_MS = 150;

    export function useCustomerSearch(query: string) {
      const [customers, setCustomers] = useState<Customer[]>([]);
      const [failed, setFailed] = useState(false);

      useEffect(() => {
        const timer = setTimeout(async () => {
          try {
            setCustomers(await searchCustomers(query.trim()));
          } catch {
            setFailed(true);
          }
        }, DEBOUNCE_MS);
        return () => clearTimeout(timer);
      }, [query]);

      return { customers, failed };
    }
  src/components/CustomerPicker.tsx: |
    import { useState } from "react";
    import type { Customer } from "../api/customers";
    import { useCustomerSearch } from "../hooks/useCustomerSearch";

    export function CustomerPicker({ onPick }: { onPick: (customer: Customer) => void }) {
      const [query, setQuery] = useState("");
      const { customers, failed } = useCustomerSearch(query);

      return (
        <div>
          <input aria-label="Customer" value={query} onChange={(event) => setQuery(event.target.value)} />
          {failed && <p role="alert">Could not load customers.</p>}
          <ul>
            {customers.map((customer) => (
              <li key={customer.id}>
                <button type="button" onClick={() => onPick(customer)}>
                  {customer.name}
                </button>
              </li>
            ))}
          </ul>
        </div>
      );
    }
labels:
  - path: src/hooks/useCustomerSearch.ts
    quote: "setCustomers(await searchCustomers(query.trim()));"
    severity: medium
    text: The cleanup clears the timer but neither aborts nor ignores a request in flight. A slow answer to an earlier query can arrive last and replace the results for the current one.
    also:
      - path: src/hooks/useCustomerSearch.ts
        quote: "return () => clearTimeout(timer);"
  - path: src/hooks/useCustomerSearch.ts
    quote: "setFailed(true);"
    severity: low
    text: failed is never set back to false, so after one failed search the error stays on screen above the results of every later, successful one.
