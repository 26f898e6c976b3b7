create table if not exists post (name varchar(100) primary key, title varchar(200), text clob);
create table if not exists comment (id varchar(100) primary key, post varchar(100), annotation clob, state varchar(20), made timestamp default now());

insert into post
select 'tides', 'Tides', 'The sea comes in twice a day, and never at the same hour. Select some words to share them.'
where not exists (select * from post);
