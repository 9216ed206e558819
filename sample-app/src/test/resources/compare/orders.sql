-- The sample's demo order with fewer products, since a search among 100,000 is too slow to repeat so often.
insert into product (id, name) select x, concat('Demo product ', x) from system_range(1, 30);
insert into region (id, name) values (1, 'North'), (2, 'South');
insert into depot (id, region_id, name) values (1, 1, 'Demo depot N1'), (2, 1, 'Demo depot N2'), (3, 2, 'Demo depot S1');
insert into purchase_order (version, reference, delivery, address, region_id, depot_id) values
    (0, 'AA-1', 'PICKUP', null, 1, 2), (3, 'AA-2', 'SHIPPING', 'Demo street 1', 2, 1);
insert into order_line (order_id, position, product_id, quantity) values (1, 0, 4, 2), (1, 1, 27, 10), (2, 0, 1, 1);
