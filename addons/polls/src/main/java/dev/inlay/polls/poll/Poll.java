package dev.inlay.polls.poll;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OrderBy;
import jakarta.persistence.Table;
import java.util.List;

@Entity
@Table(name = "poll")
class Poll {
  @Id long id;
  String question;

  @OneToMany
  @JoinColumn(name = "poll_id", insertable = false, updatable = false)
  @OrderBy("number")
  List<PollOption> options;
}
