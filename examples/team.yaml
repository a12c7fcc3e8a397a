# What `ihtc submit` puts in description.txt. Replace every value with your own.
name: Example Team
contact: you@example.org
members:
  - name: Your Name
    affiliation: Your Institution
