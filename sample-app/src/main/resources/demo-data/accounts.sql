-- Both passwords are "demo".
insert into account (username, role, password_hash) values
    ('clerk', 'CLERK', '{bcrypt}$2b$10$Elh9Em602IObHnkGj5Fs1e/YGgLv.I52EP3.M0EbJumRm/bEgK7cm'),
    ('admin', 'ADMIN', '{bcrypt}$2b$10$k4k4eK5LpM6KoGtpxY4CDOOeTcRLHpNSR5NIioxqpwiC8iQvsOC8G');
