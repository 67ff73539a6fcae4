package dev.inlay.polls.poll;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "poll_option")
class PollOption {
  @Id long id;

  @Column(name = "poll_id")
  long pollId;

  int number;
  String label;
  long votes;
}
