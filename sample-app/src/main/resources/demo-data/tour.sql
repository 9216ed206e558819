insert into room (id, name) values (1, 'Main hall'), (2, 'Library'), (3, 'Workshop room');

insert into talk (title, starts_at, minutes, audience, room_id, recorded) values
    ('Forms: declare them once', '2030-03-27 09:30:00', 45, 'EVERYONE', 1, true),
    ('Escaping <script> & friends', '2030-03-27 11:00:00', 30, 'EXPERTS', 2, false),
    ('Your first entity', '2030-03-27 14:00:00', 90, 'BEGINNERS', 3, false);
