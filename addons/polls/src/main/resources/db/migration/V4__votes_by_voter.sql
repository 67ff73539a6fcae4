-- For a member's profile.
create index poll_vote_by_voter on poll_vote (voter);
