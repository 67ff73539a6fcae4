insert into poll (question) values
  ('How many teams work on your website?'),
  ('Which language would you write an addon in?'),
  ('What slows your website down the most?');

insert into poll_option (poll_id, number, label) values
  (1, 1, 'Just one'),
  (1, 2, 'Two to five'),
  (1, 3, 'Six to twenty'),
  (1, 4, 'Nobody knows'),
  (2, 1, 'Java or Kotlin'),
  (2, 2, 'JavaScript or TypeScript'),
  (2, 3, 'Python'),
  (2, 4, 'Go'),
  (2, 5, 'Something else'),
  (3, 1, 'One slow service'),
  (3, 2, 'Too much script'),
  (3, 3, 'Pages that can''t be cached'),
  (3, 4, 'Waiting for the next release');
