insert into country (code, name) values
    ('AT', 'Austria'), ('FR', 'France'), ('DE', 'Germany'), ('IE', 'Ireland'), ('NO', 'Norway'), ('ES', 'Spain');

insert into topic (id, name, retired) values
    (1, 'Events', false), (2, 'New products', false), (3, 'Offers', false), (4, 'Printed catalogue', true);

insert into customer (version, name, email, birthday, country_code, plan, credit_limit, newsletter, call_time, notes) values
    (0, 'Demo Customer A', 'a@example.com', '1990-04-12', 'DE', 'PRO', 2500.00, true, '09:30:00', 'Prefers email.'),
    (0, 'Demo Customer B', 'b@example.com', '1984-11-02', 'FR', 'FREE', null, false, null, null),
    (0, 'Demo Customer C', 'c@example.org', null, 'ES', 'TEAM', 12000.00, true, '15:00:00', null),
    (0, 'Demo Customer D', 'd@example.org', '1971-07-23', 'NO', 'CLASSIC', 400.50, false, null,
        'Has a plan and a topic that are no longer offered. Saving keeps both.');

insert into customer_topics (customer_id, topics_id) values (1, 1), (1, 2), (3, 3), (4, 2), (4, 4);
