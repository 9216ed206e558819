insert into product (id, name)
    select x, concat('Demo product ', lpad(x, 6, '0')) from system_range(1, 100000);

insert into region (id, name) values (1, 'North'), (2, 'South');

insert into depot (id, region_id, name) values
    (1, 1, 'Demo depot N1'), (2, 1, 'Demo depot N2'), (3, 2, 'Demo depot S1'), (4, 2, 'Demo depot S2');

insert into purchase_order (version, reference, delivery, region_id, depot_id) values (0, 'AA-1', 'PICKUP', 1, 2);

insert into order_line (order_id, position, product_id, quantity) values (1, 0, 42, 2), (1, 1, 73500, 10);
